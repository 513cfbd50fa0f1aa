waiting:
  en: "This deadline has not begun to run, since the day that it runs from is not yet known (“{waitsFor}”)."
  pl: "Termin nie rozpoczął biegu, ponieważ nie jest znany dzień, od którego się go liczy („{waitsFor}”)."
