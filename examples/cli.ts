#!/usr/bin/env node
import { runCommand } from "./command.js";
import { returnToTypedFolder } from "./environment.js";

returnToTypedFolder();
void runCommand(process.argv.slice(2));
