import { plansRoute } from '@/server/api/routes';

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = plansRoute;
