/** Usage: node web/playground/start.js PORT, in a folder that consumer/install has made. */
import { serve } from "./server.js";

const port = process.argv[2];
try {
  const { origin } = await serve(".", Number(port));
  console.log(`Open ${origin}/web/playground/ and press Ctrl-C when you are done.`);
} catch (error) {
  console.error(
    `Cannot serve on port ${port}: ${error.message}\nGive make another, as in PORT=8081.`,
  );
  process.exitCode = 1;
}
