process.stdout.write("hello");
