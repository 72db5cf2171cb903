// Builds the tree that a browser would, except that no tag is lost.
import {
  type DefaultTreeAdapterMap,
  type DefaultTreeAdapterTypes as Tree,
  Parser,
  type Token,
  html,
} from 'parse5';
import { SERVER_TAG } from './placeholders.js';

const { TAG_ID, NS } = html;
const OPTIONS = { sourceCodeLocationInfo: true };

/** Parses a page as a document, and anything else as a fragment, which may begin with a table row. */
export function parseTree(text: string): Tree.ParentNode {
  const builder = TreeBuilder.getFragmentParser(null, OPTIONS) as TreeBuilder;
  builder.tokenizer.write(text, true);
  return builder.isPage
    ? TreeBuilder.parse<DefaultTreeAdapterMap>(text, OPTIONS)
    : builder.getFragment();
}

class TreeBuilder extends Parser<DefaultTreeAdapterMap> {
  /** True once there was a tag that only a whole page has. */
  isPage = false;
  /** The place of the last start tag that became an element. */
  private placed?: Token.Location | null;
  /** The open elements that a browser would have dropped. */
  private readonly rescued: Tree.Element[] = [];

  override onStartTag(token: Token.TagToken): void {
    const { tagName, selfClosing } = token;
    this.isPage ||= /^(html|head|body)$/.test(tagName);
    if (this.isInSelect()) this.closeWithinSelect(tagName);
    super.onStartTag(withOpenSelect(token));
    if (this.placed !== token.location) this.rescue(token);
    if (selfClosing && tagName === SERVER_TAG && this.isCurrent(token)) this.openElements.pop();
  }

  override onEndTag(token: Token.TagToken): void {
    if (!this.closeRescued(token.tagName)) super.onEndTag(withOpenSelect(token));
  }

  override _attachElementToTree(
    ...parts: Parameters<Parser<DefaultTreeAdapterMap>['_attachElementToTree']>
  ): void {
    this.placed = parts[1] ?? this.placed;
    super._attachElementToTree(...parts);
  }

  /** A browser moves an unknown element out of a table. A component there will be a row or a cell. */
  override _shouldFosterParentOnInsertion(): boolean {
    const tagName = (this.currentToken as Partial<Token.TagToken> | null)?.tagName;
    return tagName !== SERVER_TAG && super._shouldFosterParentOnInsertion();
  }

  /**
   * A browser drops a `<tr>` outside a table, a `<form>` in a form, and a second `<body>`. But the
   * table may be in another file, and the server may send one form of the two.
   */
  private rescue(token: Token.TagToken): void {
    if (/^(col|frame)$/.test(token.tagName)) return this._appendElement(token, NS.HTML);
    // Rows and cells need no end tags.
    if (/^t[rdh]$/.test(token.tagName)) this.closeRescued(token.tagName);
    this._insertElement({ ...token, tagID: TAG_ID.UNKNOWN }, NS.HTML);
    this.rescued.push(this.openElements.current as Tree.Element);
  }

  private closeRescued(name: string): boolean {
    const { rescued, openElements } = this;
    while (rescued.length && !openElements.contains(rescued.at(-1)!)) rescued.pop();
    const element = rescued.findLast(({ tagName }) => tagName === name);
    const boundary = openElements.indexOfTopmostOf([TAG_ID.TABLE, TAG_ID.TEMPLATE]);
    if (!element || openElements._indexOf(element) <= boundary) return false;
    openElements.popUntilElementPopped(element);
    return true;
  }

  private isCurrent({ attrs }: Token.TagToken): boolean {
    return (this.openElements.current as Tree.Element).attrs === attrs;
  }

  private isInSelect(): boolean {
    const { openElements } = this;
    const nearest = openElements.items[openElements.indexOfTopmost(TAG_ID.OBJECT)];
    return nearest?.nodeName === 'select' && openElements.hasInScope(TAG_ID.OBJECT);
  }

  /** Ends the elements that this tag ends within a select. */
  private closeWithinSelect(tagName: string): void {
    const { openElements } = this;
    if (tagName === 'hr' && openElements.hasInButtonScope(TAG_ID.P)) this._closePElement();
    if (tagName === 'option') openElements.generateImpliedEndTagsWithExclusion(TAG_ID.OPTGROUP);
    else if (tagName === 'optgroup' || tagName === 'hr') openElements.generateImpliedEndTags();
    else if (tagName === 'input' || tagName === 'select') {
      openElements.popUntilTagNamePopped(TAG_ID.OBJECT);
      this.activeFormattingElements.clearToLastMarker();
    }
  }
}

/** Browsers now keep any element in a `<select>`, as in an `<object>`. parse5 still drops most. */
function withOpenSelect(token: Token.TagToken): Token.TagToken {
  if (token.tagID === TAG_ID.SELECT) token.tagID = TAG_ID.OBJECT;
  return token;
}
