import { catalogue } from './text';

export const pinSays = catalogue({
  input: { en: 'an input of {width} {width|bit|bits}', it: 'un ingresso di {width} bit' },
  output: { en: 'an output of {width} {width|bit|bits}', it: "un'uscita di {width} bit" },
  unknownRole: {
    en: 'This lab has no pin called "{role}". Its pins are {roles}.',
    it: 'Questo laboratorio non ha un pin "{role}". I suoi pin sono {roles}.',
  },
  unknownPort: {
    en: 'The pin {role} is given to "{name}", but the design has no such port. Its ports are {ports}.',
    it: 'Il pin {role} è assegnato a "{name}", ma il progetto non ha questa porta. Le sue porte sono {ports}.',
  },
  unsuited: {
    en: 'The port {name} cannot be the pin {role}, which is {kind}.',
    it: 'La porta {name} non può essere il pin {role}, che è {kind}.',
  },
  givenTwice: {
    en: 'The port {name} is given to both {other} and {role}.',
    it: 'La porta {name} è assegnata sia a {other} sia a {role}.',
  },
  noPort: {
    en: 'No port is left for the pin {role}, which is {kind}. The design has {ports}; --pin ROLE=PORT says which is which.',
    it: 'Non resta alcuna porta per il pin {role}, che è {kind}. Il progetto ha {ports}; --pin RUOLO=PORTA indica le corrispondenze.',
  },
  inDoubt: {
    en: "The ports' names do not tell which is {roles}: the candidates are {ports}. Say so with --pin {role}=PORT, or in the project's settings.",
    it: 'I nomi delle porte non dicono quale sia {roles}: le candidate sono {ports}. Indicalo con --pin {role}=PORTA, o nelle impostazioni del progetto.',
  },
});
