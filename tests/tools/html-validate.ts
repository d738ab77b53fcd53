export { HtmlValidate } from "npm:html-validate@11.28.0";
