namespace Observant;

/// <summary>
/// Sorts rows. Unlike <see cref="Array.Sort(Array)"/> it is linear on what is sorted already, lets a comparer's
/// exception through as it is, and tolerates items that another thread changes meanwhile.
/// </summary>
internal static class MergeSort
{
    public static void Sort(int[] slots, Comparison<int> compare) =>
        Sort(slots, 0, slots.Length, new int[slots.Length / 2], compare);

    private static void Sort(int[] slots, int start, int end, int[] buffer, Comparison<int> compare)
    {
        int half = (end - start) / 2;
        if (half == 0)
        {
            return;
        }

        int right = start + half;
        Sort(slots, start, right, buffer, compare);
        Sort(slots, right, end, buffer, compare);
        if (compare(slots[right - 1], slots[right]) <= 0)
        {
            return;
        }

        Array.Copy(slots, start, buffer, 0, half);
        for (int left = 0, target = start; left < half; target++)
        {
            slots[target] = right < end && compare(buffer[left], slots[right]) > 0 ? slots[right++] : buffer[left++];
        }
    }
}
