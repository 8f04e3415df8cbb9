<?xml version = "1.0" encoding="UTF-8" standalone="yes"?>
<CPLEXSolution version="1.2">
 <header
   problemName="problem.lp"
   objectiveValue="12.5"
   solutionTypeValue="1"
   solutionTypeString="basic"
   solutionStatusValue="1"
   solutionStatusString="optimal"/>
 <quality epRHS="1e-06" maxPrimalInfeas="0"/>
 <linearConstraints>
  <constraint name="a" index="0" status="LL" slack="0" dual="2"/>
  <constraint name="b" index="1" status="BS" slack="-5" dual="0"/>
  <constraint name="c" index="2" status="LL" slack="0" dual="1"/>
 </linearConstraints>
 <variables>
  <variable name="x" index="0" status="BS" value="3.5" reducedCost="0"/>
  <variable name="y" index="1" status="UL" value="1" reducedCost="0.5"/>
  <variable name="z" index="2" status="BS" value="0.5" reducedCost="0"/>
  <variable name="w" index="3" status="LL" value="0" reducedCost="-1"/>
 </variables>
</CPLEXSolution>
