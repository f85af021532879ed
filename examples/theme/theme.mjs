import * as React from "react";
import { createThemePragma } from "tagwise/context";

export const light = { colors: { primary: "navy", paper: "white" }, gap: 8 };
export const dark = { colors: { primary: "skyblue", paper: "black" }, gap: 8 };

export const Theme = React.createContext(light);
export const { jsx, Fragment } = createThemePragma(React, Theme);
