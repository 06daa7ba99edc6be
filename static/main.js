import { App } from "./shell/app.js";

await new App(document.body).start();
