import { TagwiseError } from "@tagwise/problems";

export const describePlace = ({ line, column }) => `${line}:${column}`;

export const describeProblem = ({ place, message }) =>
  place ? `${describePlace(place)} ${message}` : message;

/** Each warning as `line:column message`. */
export const warningsOf = ({ warnings }) => warnings.map(describeProblem);

/** What `read` throws, as `line:column message`. */
export function problemOf(read) {
  try {
    read();
  } catch (error) {
    if (error instanceof TagwiseError) return describeProblem(error.problems[0]);
    throw error;
  }
  throw new Error("The input was accepted.");
}
