/** Where a problem is shown. The library and the API's `message` use the command line's wording. */
export type Surface = "commandLine" | "workbench";

/**
 * A problem's wording, in ICU MessageFormat. Where the remedy is a flag on the command line and a control in the
 * workbench, there is a wording for each.
 */
export type Message = string | Readonly<Record<Surface, string>>;

/** Messages by code. A released code keeps its meaning and its parameters; its wording may change. */
export type Messages = Readonly<Record<string, Message>>;
