waiting:
  en: "This deadline has not begun to run, since one day is not yet known: {waitsFor}."
  pl: "Ten termin jeszcze nie biegnie, bo nie jest znana data: {waitsFor}."
