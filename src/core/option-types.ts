// Written from the option tables by `node scripts/build/option-types.mjs`. Do not edit.

/** A binding spelled out. */
export interface BindingOptions {
  /** A literal of any type, in place of a source. */
  val?: unknown;
  /** The source is the nearest element that matches this selector. */
  observe?: string;
  /** The source is the closest match: this element or an ancestor. */
  observeClosest?: string;
  /** The source is this element. */
  observeSelf?: boolean;
  /** The source is the form control with this name. */
  observeName?: string;
  /** The source is this property of `window`, an event target. */
  observeWinObj?: string;
  /** The source by its place, or by a search and a selector. The default is the host. */
  of?: 'self' | 'parent' | 'host' | readonly ['upSearch' | 'closest', string];
  /** Takes the value from this path on the source; `true` is its natural value. */
  vft?: string | true;
  /** Reads again when the source dispatches this event. */
  on?: string;
  /** Reads again when this property of the source is assigned. */
  onSet?: string;
  /** Waits for the first change instead of reading at the start. */
  skipInit?: boolean;
  /** Enables a source that was sent with `disabled`. */
  nudge?: boolean;
  /** Takes the value from this path on the event. */
  vfe?: string;
  /** Lets through only events with these values. Keys are paths; an array lists alternatives. */
  eventFilter?: Record<string, unknown>;
  /** Stops the event from going further. */
  stopPropagation?: boolean;
  /** Passes on a structured clone of the value. */
  clone?: boolean;
  /** Converts the value. */
  parseValAs?:
    'int' | 'float' | 'number' | 'bool' | 'date' | 'truthy' | 'falsy' | 'string' | 'object';
  /** Adds this number to the value. */
  translate?: number;
  /** Gives true when the value is strictly equal to this, else false. */
  equals?: unknown;
  /** Stands in for a truthy value. */
  trueVal?: unknown;
  /** Stands in for a falsy value. */
  falseVal?: unknown;
  /** Same as `observe`. The source is the nearest element that matches this selector. */
  o?: string;
  /** Same as `observeClosest`. The source is the closest match: this element or an ancestor. */
  oc?: string;
  /** Same as `observeSelf`. The source is this element. */
  os?: boolean;
  /** Same as `observeName`. The source is the form control with this name. */
  ona?: string;
  /** Same as `observeWinObj`. The source is this property of `window`, an event target. */
  owo?: string;
  /** Same as `vft`. Takes the value from this path on the source; `true` is its natural value. */
  valFromTarget?: string | true;
  /** Same as `vft`. Takes the value from this path on the source; `true` is its natural value. */
  'value-from-target'?: string | true;
  /** Same as `vfe`. Takes the value from this path on the event. */
  valFromEvent?: string;
}

/** A value to follow. A string is a phrase or an expression, so literal text needs quotes of its own or `{"val": "text"}`. */
export type Binding =
  string | BindingOptions | number | boolean | null | readonly unknown[] | Iterable<unknown> | Date;

/** Shows an element, or a template's content, while all its conditions hold. */
export type SwitchedOptions =
  | string
  | {
      /** Holds while this is truthy. */
      if?: Binding;
      /** `if` as a literal. */
      ifVal?: unknown;
      /** The left side of a comparison. */
      lhs?: Binding;
      /** `lhs` as a literal. */
      lhsVal?: unknown;
      /** Compares `lhs` with `rhs`. The default is `===`. */
      op?: '===' | '!==' | '==' | '!=' | '<' | '<=' | '>' | '>=';
      /** The right side of a comparison. */
      rhs?: Binding;
      /** `rhs` as a literal. */
      rhsVal?: unknown;
      /** Holds while this is an array with items. */
      ifNonEmptyArray?: Binding;
      /** `ifNonEmptyArray` as a literal. */
      ifNonEmptyArrayVal?: unknown;
      /** Holds while this media query matches. */
      ifMediaMatches?: string;
      /** Shows only when the be-switched branches just before it do not. */
      else?: boolean;
      /** Removes the content instead of hiding it. */
      minMem?: boolean;
      /** The CSS declarations that hide the content. */
      hiddenStyle?: string;
      /** An attribute of the template or element that reads "true" or "false". */
      setAttr?: string;
      /** Milliseconds that a result must hold before it takes effect. */
      displayDelay?: number;
      /** Also waits for the place to scroll into view. */
      lazyDisplay?: boolean;
      /** Milliseconds that the place must stay in view. The default is 50. */
      lazyDelay?: number;
      /** The class that the template loses when it shows lazily. */
      lazyLoadClass?: string;
    };

/** The name of a bubbling, composed event, or its `type` and `init`. */
export type FireOptions =
  | string
  | {
      /** The name of the event. */
      type?: string;
      /** What the `CustomEvent` constructor gets, such as `bubbles`. */
      init?: Record<string, unknown>;
    };

/** A binding spelled out, with how its value is written. */
export interface ObservantBindingOptions {
  /** A literal of any type, in place of a source. */
  val?: unknown;
  /** The source is the nearest element that matches this selector. */
  observe?: string;
  /** The source is the closest match: this element or an ancestor. */
  observeClosest?: string;
  /** The source is this element. */
  observeSelf?: boolean;
  /** The source is the form control with this name. */
  observeName?: string;
  /** The source is this property of `window`, an event target. */
  observeWinObj?: string;
  /** The source by its place, or by a search and a selector. The default is the host. */
  of?: 'self' | 'parent' | 'host' | readonly ['upSearch' | 'closest', string];
  /** Takes the value from this path on the source; `true` is its natural value. */
  vft?: string | true;
  /** Reads again when the source dispatches this event. */
  on?: string;
  /** Reads again when this property of the source is assigned. */
  onSet?: string;
  /** Waits for the first change instead of reading at the start. */
  skipInit?: boolean;
  /** Enables a source that was sent with `disabled`. */
  nudge?: boolean;
  /** Takes the value from this path on the event. */
  vfe?: string;
  /** Lets through only events with these values. Keys are paths; an array lists alternatives. */
  eventFilter?: Record<string, unknown>;
  /** Stops the event from going further. */
  stopPropagation?: boolean;
  /** Passes on a structured clone of the value. */
  clone?: boolean;
  /** Converts the value. */
  parseValAs?:
    'int' | 'float' | 'number' | 'bool' | 'date' | 'truthy' | 'falsy' | 'string' | 'object';
  /** Adds this number to the value. */
  translate?: number;
  /** Gives true when the value is strictly equal to this, else false. */
  equals?: unknown;
  /** Stands in for a truthy value. */
  trueVal?: unknown;
  /** Stands in for a falsy value. */
  falseVal?: unknown;
  /** Same as `observe`. The source is the nearest element that matches this selector. */
  o?: string;
  /** Same as `observeClosest`. The source is the closest match: this element or an ancestor. */
  oc?: string;
  /** Same as `observeSelf`. The source is this element. */
  os?: boolean;
  /** Same as `observeName`. The source is the form control with this name. */
  ona?: string;
  /** Same as `observeWinObj`. The source is this property of `window`, an event target. */
  owo?: string;
  /** Same as `vft`. Takes the value from this path on the source; `true` is its natural value. */
  valFromTarget?: string | true;
  /** Same as `vft`. Takes the value from this path on the source; `true` is its natural value. */
  'value-from-target'?: string | true;
  /** Same as `vfe`. Takes the value from this path on the event. */
  valFromEvent?: string;
  /** Makes the key an attribute, a class or a part. */
  as?: 'str-attr' | 'bool-attr' | 'obj-attr' | 'class' | 'part';
  /** Dispatches an event after each write, with the value as `detail`. */
  fire?: FireOptions;
}

/** The binding that feeds the target named by the key. */
export type ObservantBinding =
  | string
  | ObservantBindingOptions
  | number
  | boolean
  | null
  | readonly unknown[]
  | Iterable<unknown>
  | Date;

/** Keeps the element in step with sources. It takes bindings by target, or sentences such as `of @search`. */
export type ObservantOptions =
  string | Record<string, ObservantBinding> | readonly Record<string, ObservantBinding>[];

/** An action spelled out. It acts on the host unless it names another recipient. */
export interface ActionOptions {
  /** Assigns the value to this path on the recipient, or to `$item.name`. */
  prop?: string;
  /** Adds the value to `prop`. */
  plusEq?: boolean;
  /** Negates `prop`. */
  toggleProp?: boolean;
  /** Makes `prop` an attribute, a class or a part. */
  as?: 'str-attr' | 'bool-attr' | 'obj-attr' | 'class' | 'part';
  /** Calls this method of the recipient with the recipient, value and event. */
  fn?: string;
  /** Picks the arguments of `fn`. */
  withArgs?: 'self' | 'val' | 'event' | readonly ('self' | 'val' | 'event')[];
  /** Dispatches an event with the value as `detail`. */
  fire?: FireOptions;
  /** Runs statements such as `open = !open`. The value is `$value`. */
  do?: string;
  /** The recipient is this element. */
  toSelf?: boolean;
  /** The recipient is the closest match. */
  toClosest?: string;
  /** The recipient is the nearest match before or around this element. */
  toNearestUpMatch?: string;
  /** The recipient is the closest match, or the host if there is none. */
  tocoho?: string;
  /** The recipient by id: `id` here, `../id` a root up, `/id` in the document. */
  toUpShadow?: string;
  /** A literal value. */
  val?: unknown;
  /** Takes the value from this path on the element; `true` is its natural value. */
  vft?: string | true;
  /** Takes the value from the row: a path on its item, `.` or `$index`. */
  valFromItem?: string;
  /** Passes on a structured clone of the value. */
  clone?: boolean;
  /** Converts the value. */
  parseValAs?:
    'int' | 'float' | 'number' | 'bool' | 'date' | 'truthy' | 'falsy' | 'string' | 'object';
  /** Adds this number to the value. */
  translate?: number;
  /** Gives true when the value is strictly equal to this, else false. */
  equals?: unknown;
  /** Stands in for a truthy value. */
  trueVal?: unknown;
  /** Stands in for a falsy value. */
  falseVal?: unknown;
  /** Takes the value from this path on the event. */
  vfe?: string;
  /** Lets through only events with these values. Keys are paths; an array lists alternatives. */
  eventFilter?: Record<string, unknown>;
  /** Stops the event from going further. */
  stopPropagation?: boolean;
  /** Cancels the event. */
  preventDefault?: boolean;
  /** Acts once this many milliseconds pass with no further event. */
  debounce?: number;
  /** Acts at once, and then not for this many milliseconds. */
  throttle?: number;
  /** Ignores events that come from descendants. */
  selfOnly?: boolean;
  /** Listens there instead of on the element. */
  listenTo?: 'window' | 'document' | 'outside';
  /** Goes to `addEventListener`. */
  eventListenerOptions?:
    | {
        /** Listens while the event travels down. */
        capture?: boolean;
        /** Acts for one accepted event only. */
        once?: boolean;
        /** Promises not to cancel the event. */
        passive?: boolean;
        /** An `AbortSignal` that ends the listening, when given from script. */
        signal?: unknown;
      }
    | boolean;
  /** Also acts once at the start. */
  doInit?: boolean;
  /** Enables the element, if it was sent with `disabled`. */
  nudge?: boolean;
  /** Same as `vft`. Takes the value from this path on the element; `true` is its natural value. */
  valFromTarget?: string | true;
  /** Same as `vft`. Takes the value from this path on the element; `true` is its natural value. */
  'value-from-target'?: string | true;
  /** Same as `vfe`. Takes the value from this path on the event. */
  valFromEvent?: string;
}

/** The name of a method, statements, or options. */
export type Action = string | ActionOptions;

/** Actions by event name, by `.` for the default event, or by `property:onSet` for assignments. */
export type Actions = Record<string, Action | readonly Action[]>;

/** Acts on the element's events. */
export type NoticedOptions = string | Actions;

/** A path on the item; text and paths in turn; properties; or `[properties, events, attributes]`. */
export type TransformRule =
  | string
  | number
  | boolean
  | null
  | Record<string, unknown>
  | readonly [
      (Record<string, unknown> | null)?,
      (Actions | null)?,
      (Record<string, unknown> | null)?,
    ]
  | readonly [string | number | boolean, ...unknown[]];

/** What to write into the matches of each selector. */
export type Transform = Record<string, TransformRule>;

/** Repeats a template or an element for each item of a list. */
export type RepeatedOptions =
  | string
  | {
      /** The items: any iterable or, with `as`, a number or an object. */
      list?: Binding;
      /** `list` as a literal. */
      listVal?: unknown;
      /** Takes the items from this path on the enclosing row's item. */
      nestedLoopProp?: string;
      /** The name of the item, in the row and in rows within it. */
      as?: string;
      /** The name of the item's index, or of its key in an object. */
      indexAs?: string;
      /** What identifies an item: a path on it, `.`, an expression with its name, or `true` for each object itself. */
      key?: string | boolean;
      /** Keeps a row that leaves, with `data-leaving`, until its transitions end. */
      transition?: boolean;
      /** Fills each row from its item. */
      transform?: Transform;
      /** A host method that returns a lit-html template. Needs `be-kit/lit.js`. */
      render?: string;
      /** The index of the first item to show. */
      lBound?: Binding;
      /** `lBound` as a literal. */
      lBoundVal?: number;
      /** The index of the last item to show. */
      uBound?: Binding;
      /** `uBound` as a literal. */
      uBoundVal?: number;
      /** Adopts server rows that each follow a `<template data-idx>`. */
      deferRendering?: boolean;
    };

/** Makes a control the select-all of its members. */
export interface ConsensualOptions {
  /** The attribute of members. The default is `be-consensual-member`. */
  memberAttr?: string;
  /** The property with the state of such a member. The default is `checked`. */
  memberProp?: string;
  /** What `memberProp` is when on. */
  memberTrueVal?: unknown;
  /** What `memberProp` is when off. */
  memberFalseVal?: unknown;
  /** Finds members by this selector instead of an attribute. */
  elementSelector?: string;
  /** With `elementSelector`: matches a member that is on. */
  onStateSelector?: string;
  /** With `elementSelector`: matches a member that is off. */
  offStateSelector?: string;
  /** With `elementSelector`: the property to set. The default is `checked`. */
  prop?: string;
  /** What `prop` gets for on. */
  trueVal?: unknown;
  /** What `prop` gets for off. */
  falseVal?: unknown;
  /** The property with the master's state. The default is `checked`. */
  selfProp?: string;
  /** What `selfProp` is when all members are on. */
  selfTrueVal?: unknown;
  /** What `selfProp` is otherwise. */
  selfFalseVal?: unknown;
  /** Counts only members inside the closest ancestor that matches. */
  within?: string;
}

/** Defines a custom element from markup: a tag name, or a `config`. */
export type DefinitiveOptions =
  | string
  | {
      /** Describes the custom element. */
      config?: {
        /** The tag to define: lower case, with a dash. */
        tagName?: string;
        /** The properties, with their first values. */
        propDefaults?: {
          /** Fills each instance from its properties. */
          transform?: Transform;
          /** Renders into children instead of a shadow root. */
          noshadow?: boolean;
          [name: string]: unknown;
        };
        /** Fills each instance from its properties. */
        transform?: Transform;
        /** Renders into children instead of a shadow root. */
        noshadow?: boolean;
      };
    };

/** Marks each occurrence of a text in the element's content. */
export interface SearchingOptions {
  /** The text to mark. */
  forText?: string | number | null;
  /** Tells upper case from lower case. */
  caseSensitive?: boolean;
}

/** Binds a control both ways to anything that can be assigned. */
export type BoundOptions =
  | string
  | {
      /** What to bind: a name, a path or `list[i]`. The default is the control's name. */
      to?: string;
      /** Sends an edit once this many milliseconds pass with no other. */
      debounce?: number;
      /** Sends text without the white space at its ends. */
      trim?: boolean;
      /** Converts the value. */
      parseValAs?:
        'int' | 'float' | 'number' | 'bool' | 'date' | 'truthy' | 'falsy' | 'string' | 'object';
      /** The element's property to bind, in place of its natural value. */
      prop?: string;
      /** The event that tells of an edit, in place of the usual ones. */
      on?: string;
    };

/** Gives the element and its descendants state: data, or the name of a definition with starting values. */
export type ScopedOptions = string | readonly [string, object?] | object;

/** Adds read-only names to the element's scope, each derived from a binding. */
export type ComputedOptions = string | Record<string, Binding>;

/** Keeps names of the scope in `localStorage`. */
export type PersistentOptions =
  | string
  | {
      /** The names of the scope to keep. */
      names?: string | readonly string[];
      /** The key in `localStorage`. The default is `be-kit:` and each name. */
      key?: string;
    };

/** Shows the value of its name in each `itemprop` of this `itemscope`: all, or `of a, b`. */
export type SharingOptions = string;

/** How this root, and hives inside it, depart from the defaults of each behavior. */
export type HiveOverrides = Record<
  string,
  {
    /** Renames the attribute: `shown` gives `be-shown`. */
    ifWantsToBe?: string;
    /** Enhances only the elements that match this selector. */
    upgrade?: string;
    /** Turns the behavior off. */
    block?: boolean;
  }
>;

/** What `enhance` takes for each behavior. Add your own by declaration merging. */
export interface BehaviorOptions {
  'be-switched': SwitchedOptions;
  'be-observant': ObservantOptions;
  'be-noticed': NoticedOptions;
  'be-repeated': RepeatedOptions;
  'be-consensual': ConsensualOptions;
  'be-definitive': DefinitiveOptions;
  'be-searching': SearchingOptions;
  'be-bound': BoundOptions;
  'be-scoped': ScopedOptions;
  'be-computed': ComputedOptions;
  'be-persistent': PersistentOptions;
  'be-sharing': SharingOptions;
}
