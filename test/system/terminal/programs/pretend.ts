// With an argument such as `as:win32`, has the library believe that it runs on that system.
const value = process.argv.find((argument) => argument.startsWith("as:"))?.slice(3);
if (value !== undefined) Object.defineProperty(process, "platform", { value });
