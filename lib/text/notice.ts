import { type Language, type Message, render } from './message';

/** An assumption, estimate or outdated price that a result rests on. */
export interface Notice {
  code: string;
  message: string;
}

export function toNotice(message: Message, language: Language): Notice {
  return { code: message.code, message: render(message, language) };
}

/** Puts messages into one language, each sentence once. */
export function toNotices(messages: Iterable<Message>, language: Language): Notice[] {
  const notices = [...messages].map((message) => toNotice(message, language));
  return [...new Map(notices.map((notice) => [notice.message, notice])).values()];
}
