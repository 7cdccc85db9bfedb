import { notFound } from 'next/navigation';

/** Brings unknown addresses inside the layout, so that the not-found page has a language and a menu. */
export default function UnknownPage(): never {
  notFound();
}
