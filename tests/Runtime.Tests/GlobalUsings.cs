global using DoubleDouble = FourierRec.Numbers.DoubleWord<FourierRec.Numbers.Real>;
