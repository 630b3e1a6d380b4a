// Trunk runs the hooks of one stage at the same time, and both of these rewrite index.html.
import "./minify.mjs";
import "./name-files.mjs";
