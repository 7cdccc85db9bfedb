import { unknownRoute } from '@/server/api/route';

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = unknownRoute;
