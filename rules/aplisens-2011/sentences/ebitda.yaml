no-year-before:
  en: "Give the planned EBITDA for {year}, or else a row for the year before, whose result then serves as the plan."
  pl: "Podaj planowaną EBITDA na rok {year} albo wiersz za rok poprzedni, którego wynik zastąpi wtedy plan."
given:
  en: "Consolidated EBITDA for {year} was {actualEbitda}."
  pl: "Skonsolidowany wynik EBITDA za rok {year} wynosi {actualEbitda}."
components:
  en: "For {year}, an operating result of {operatingResult} and depreciation of {depreciation} make an EBITDA of {actualEbitda}."
  pl: "Za rok {year} wynik operacyjny {operatingResult} powiększony o amortyzację {depreciation} daje wynik EBITDA {actualEbitda}."
perimeter:
  en: "Of {actualEbitda} in {year}, {otherCompaniesEbitda} came from companies that the programme does not cover, which leaves {reportedEbitda}."
  pl: "Z kwoty {actualEbitda} za rok {year} na spółki nieobjęte programem przypada {otherCompaniesEbitda}; pozostaje {reportedEbitda}."
corrected-plan:
  en: "After a change in the group the plan for {year} was corrected to {correctedPlanEbitda}. Less adjustments of {plannedAdjustments}, the target is {targetEbitda}."
  pl: "Po zmianie w grupie plan na rok {year} skorygowano do {correctedPlanEbitda}. Po odjęciu korekt ({plannedAdjustments}) cel wynosi {targetEbitda}."
approved-plan:
  en: "The plan for {year} was {plannedEbitda}. Less adjustments of {plannedAdjustments}, the target is {targetEbitda}."
  pl: "Plan na rok {year} wynosił {plannedEbitda}. Po odjęciu korekt ({plannedAdjustments}) cel wynosi {targetEbitda}."
adjustments-without-plan:
  en: "There is no plan for {year} to adjust. Give the planned EBITDA, or leave the adjustments out."
  pl: "Na rok {year} nie ma planu, który można by korygować. Podaj planowaną EBITDA albo pomiń korekty."
late-plan:
  en: "The plan for {year} was due by {dueOn} and approved on {planApprovedOn}. It is used, since only the lack of a plan calls for the year before's result."
  pl: "Plan na rok {year} zatwierdzono {planApprovedOn}, po terminie przypadającym na {dueOn}. Plan ten stosuje się, ponieważ wynik poprzedniego roku zastępuje jedynie plan nieprzyjęty."
achievement:
  en: "Achievement for {year} is {achievedEbitda} ÷ {targetEbitda}, or {achievement}."
  pl: "Stopień realizacji za rok {year} wynosi {achievedEbitda} ÷ {targetEbitda}, czyli {achievement}."
finding:
  en: "A target of {targetEbitda} for {year} gives no ratio, so the Supervisory Board's finding of {statedAchievement} is used."
  pl: "Cel {targetEbitda} na rok {year} nie pozwala obliczyć stopnia realizacji, wobec czego przyjmuje się ustalony przez Radę Nadzorczą stopień {statedAchievement}."
