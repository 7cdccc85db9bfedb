// Defines <denki-kurabe>. Served as it is, and kept under 2 KB gzipped.
(() => {
  const NAME = 'denki-kurabe';
  if (customElements.get(NAME)) return;
  const { origin } = new URL(document.currentScript.src);
  const TITLES = { ja: '電気料金プランの比較', en: 'Electricity plan comparison' };

  // A constructed sheet, since a strict policy forbids style elements.
  const CSS = ':host{display:block}:host([hidden]){display:none}iframe{display:block;width:100%;border:0}';

  const isText = (value) => typeof value === 'string';
  const isOffer = (offer) =>
    isText(offer?.plan) &&
    Array.isArray(offer.riders) &&
    offer.riders.every(isText) &&
    isText(offer.standing) &&
    Number.isInteger(offer.total);
  const copyOffer = ({ plan, riders, standing, total, held, estimated }) => ({
    plan,
    riders,
    standing,
    total,
    held: !!held,
    estimated: !!estimated,
  });

  class DenkiKurabe extends HTMLElement {
    static observedAttributes = ['area', 'retailers', 'plans', 'accent', 'language', 'lang', 'label'];
    #root = this.attachShadow({ mode: 'open' });
    #frame;
    #isReady = false;

    connectedCallback() {
      addEventListener('message', this.#receive);
      if (this.#root.adoptedStyleSheets?.length === 0) {
        const sheet = new CSSStyleSheet();
        sheet.replaceSync(CSS);
        this.#root.adoptedStyleSheets = [sheet];
      }
      this.#update();
    }

    disconnectedCallback() {
      removeEventListener('message', this.#receive);
      this.#isReady = false;
    }

    attributeChangedCallback() {
      if (this.#frame && this.isConnected) this.#update();
    }

    #update() {
      const language = /^en/i.test(this.getAttribute('language') ?? this.lang) ? 'en' : 'ja';
      const src = `${origin}${language === 'en' ? '/en' : ''}/embed#${location.origin}`;
      if (this.#frame?.src !== src) {
        this.#isReady = false;
        this.#frame = Object.assign(document.createElement('iframe'), { src, width: '100%', height: 640 });
        this.#root.replaceChildren(this.#frame);
      }
      this.#frame.title = this.getAttribute('label') || TITLES[language];
      if (this.#isReady) this.#configure();
    }

    #configure() {
      const frame = this.#frame;
      const [area, retailers, plans, colour] = DenkiKurabe.observedAttributes.map(
        (name) => this.getAttribute(name) ?? '',
      );
      // Resolved here, where the page's own variables are known.
      frame.style.color = '';
      frame.style.color = colour;
      const accent = frame.style.color && getComputedStyle(frame).color;
      frame.contentWindow.postMessage({ [NAME]: 1, type: 'configure', area, retailers, plans, accent }, origin);
    }

    #receive = (event) => {
      const { data } = event;
      if (event.origin !== origin || event.source !== this.#frame.contentWindow || data?.[NAME] !== 1) return;
      const { type, height, area, offers, offer } = data;
      const tell = (detail) =>
        this.dispatchEvent(new CustomEvent(`${NAME}-${type}`, { detail, bubbles: true, composed: true }));
      if (type === 'ready') {
        this.#isReady = true;
        this.#configure();
      }
      if (type === 'resize' && Number.isInteger(height) && height > 0 && height < 1e5)
        this.#frame.style.height = `${height}px`;
      if (type === 'result' && isText(area) && Array.isArray(offers) && offers.every(isOffer))
        tell({ area, offers: offers.map(copyOffer) });
      if (type === 'choose' && isOffer(offer)) tell(copyOffer(offer));
    };
  }

  customElements.define(NAME, DenkiKurabe);
})();
