namespace PascalMinus.Automata.Minimization;

/// <summary>An undo log for backtracking: it makes changes, and can take back all since a mark.</summary>
internal sealed class Trail
{
    private readonly Stack<Action> undoings = [];

    public int Mark => undoings.Count;

    public void UndoTo(int mark)
    {
        while (undoings.Count > mark)
            undoings.Pop()();
    }

    /// <summary>Keeps all changes so far for good.</summary>
    public void Commit() => undoings.Clear();

    public void OnUndo(Action undo) => undoings.Push(undo);

    public void Set<T>(T[] array, int index, T value)
    {
        T old = array[index];
        array[index] = value;
        undoings.Push(() => array[index] = old);
    }

    public void Add<T>(List<T> list, T item)
    {
        list.Add(item);
        undoings.Push(() => list.RemoveAt(list.Count - 1));
    }

    public bool TryAdd<T>(HashSet<T> set, T item)
    {
        if (!set.Add(item))
            return false;
        undoings.Push(() => set.Remove(item));
        return true;
    }

    public void Add<TKey, TValue>(Dictionary<TKey, TValue> map, TKey key, TValue value)
        where TKey : notnull
    {
        map.Add(key, value);
        undoings.Push(() => map.Remove(key));
    }
}
