rounding:
  en: "Rounding down leaves {rounding} of pool {pool}, which may go to the second allocation."
  pl: "Po zaokrągleniach w dół w puli „{pool}” zostaje reszta ({rounding}), która może przypaść do drugiego przydziału."
