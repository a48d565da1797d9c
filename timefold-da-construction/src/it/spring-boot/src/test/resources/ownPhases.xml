<?xml version="1.0" encoding="UTF-8"?>
<solver xmlns="https://timefold.ai/xsd/solver">
  <constructionHeuristic/>
  <localSearch>
    <localSearchType>TABU_SEARCH</localSearchType>
  </localSearch>
</solver>
