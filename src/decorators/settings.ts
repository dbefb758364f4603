import path from 'node:path';
import type { Model } from '../core/model.js';
import type { Description } from '../libraries/description/description.js';
import type { DecoratorSetting } from '../settings/decorator-setting.js';
import { settingsOf } from '../settings/settings.js';
import { declarationOf, type Binding } from '../values/bindings.js';

export function settingFor(model: Model, binding: Binding): DecoratorSetting | undefined {
  return settingsOf(model).decorators?.find((setting) => {
    const names = [setting.name].flat();
    if (setting.from === 'package') {
      return binding.exports.some(
        (each) => each.package.name === setting.package && names.includes(each.name),
      );
    }
    const file = declarationOf(binding)?.getSourceFile().fileName;
    if (file === undefined || !names.includes(binding.name)) return false;
    return setting.path ? path.resolve(file) === setting.path : !file.includes('/node_modules/');
  });
}

export function describeSetting(setting: DecoratorSetting): Description {
  const { effect = 'none', slot, repeat, loss, targets, allowMultiple } = setting;
  return { effect, slot, repeat, loss, targets, single: allowMultiple === false };
}
