import { type Context, createContext, useContext } from "react";
import type { Application } from "../app/application.js";

export const ApplicationContext: Context<Application | null> = createContext<Application | null>(
  null,
);

export function useApplication(): Application {
  const application = useContext(ApplicationContext);
  if (application === null) throw new Error("This hook only works inside react-curses's render().");
  return application;
}
