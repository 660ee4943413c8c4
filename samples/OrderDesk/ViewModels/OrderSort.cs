namespace OrderDesk.ViewModels;

/// <summary>A column and a direction as one value, so that changing both sorts only once.</summary>
public readonly record struct OrderSort(string Column, bool Descending);
