prices-unchanged:
  en: "On {splitOn} the shares were exchanged {sharesAfter} for {sharesBefore}. The regulation adjusts only the numbers of warrants: the issue price and the price targets stand as printed until it is amended."
  pl: "W dniu {splitOn} akcje wymieniono w stosunku {sharesAfter} za {sharesBefore}. Regulamin dostosowuje tylko liczby warrantów: cena emisyjna i progi kursu obowiązują w dotychczasowej wysokości do czasu jego zmiany."
