#!/usr/bin/env node
import { ownProcess } from "@tagwise/config";
import { main } from "./commands/main.ts";
import { divertDescriptor, divertLogs } from "./terminal/streams.ts";

const exit = process.exit.bind(process);
ownProcess({ beforeNodeLoads: divertDescriptor });
divertLogs();

void main(process.argv.slice(2)).then(exit);
