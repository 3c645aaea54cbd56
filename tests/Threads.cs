using System.Runtime.ExceptionServices;

namespace PascalMinus;

internal static class Threads
{
    public const int SmallStack = 256 << 10;

    public static T OnStack<T>(int bytes, Func<T> work)
    {
        T result = default;
        ExceptionDispatchInfo failure = null;
        var thread = new Thread(Work, bytes);
        thread.Start();
        thread.Join();
        failure?.Throw();
        return result;

        void Work()
        {
            try
            {
                result = work();
            }
            catch (Exception e)
            {
                failure = ExceptionDispatchInfo.Capture(e);
            }
        }
    }
}
