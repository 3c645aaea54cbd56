namespace PascalMinus.Runtime;

/// <summary>Matsumoto and Nishimura's generator MT19937, which Free Pascal uses and .NET lacks.</summary>
internal sealed class MersenneTwister
{
    private const int Size = 624;
    private const int Shift = 397;

    private readonly uint[] state = new uint[Size];
    private int at;

    public MersenneTwister(uint seed)
    {
        Seed = state[0] = seed;
        for (uint i = 1; i < Size; i++)
            state[i] = (1812433253 * (state[i - 1] ^ (state[i - 1] >> 30))) + i;
    }

    public uint Seed { get; }

    public uint Next()
    {
        int next = (at + 1) % Size;
        uint joined = (state[at] & 0x80000000) | (state[next] & 0x7FFFFFFF);
        uint value = state[at] = state[(at + Shift) % Size] ^ (joined >> 1) ^ ((joined & 1) * 0x9908B0DF);
        at = next;

        value ^= value >> 11;
        value ^= (value << 7) & 0x9D2C5680;
        value ^= (value << 15) & 0xEFC60000;
        return value ^ (value >> 18);
    }
}
