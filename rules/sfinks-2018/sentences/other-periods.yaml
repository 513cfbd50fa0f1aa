missing-here:
  en: "The allocation for {period} has an exit, proceedings or a ruling for {participant} that this one does not. They are not taken into account here."
  pl: "{participant}: przydział za rok {period} uwzględnia odejście, postępowanie albo orzeczenie, których tu nie podano. Ten przydział ich nie uwzględnia."
missing-there:
  en: "{participant} has warrants for {period} that are not yet acquired. The exit, proceedings or ruling given here bear on those only once that allocation is corrected."
  pl: "{participant} ma nienabyte jeszcze warranty za rok {period}. Podane tu odejście, postępowanie albo orzeczenie wpłyną na nie dopiero po korekcie tamtego przydziału."
