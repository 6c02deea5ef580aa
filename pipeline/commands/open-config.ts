import { loadConfig, type Config, type Overrides } from '../stages/config/load.js';
import { statedLanguage } from '../stages/config/stated-language.js';
import { followConfig } from './terminal.js';

/** Loads a config. The terminal takes the language that it states, even for its own errors. */
export async function openConfig(file: string, overrides?: Overrides): Promise<Config> {
  try {
    const config = await loadConfig(file, overrides);
    followConfig(config.statedLanguage);
    return config;
  } catch (error) {
    followConfig(statedLanguage(file));
    throw error;
  }
}
