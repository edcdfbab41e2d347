import { Injectable, Get } from "@nestjs/common";
import * as fs from "node:fs";
import { slug as makeSlug } from "./text";

export interface Repo { find(id: string): Promise<User>; }
export interface User { name: string; age?: number; }
class BaseService { log(message: string): void {} }

@Injectable()
export class UserService extends BaseService implements Repo {
  @Get("/users")
  async find(id: string): Promise<User> {
    this.log(`deleteUser(${id})`);
    return parseUser(fs.readFileSync(id));
  }

  count() { return 0; }
}

export const parseUser = (raw: Buffer): User => {
  // deleteUser(raw)
  return { name: makeSlug(raw.toString()) };
};

export function deleteUser(id: string, done: () => void) { done(); }
