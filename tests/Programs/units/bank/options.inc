{$mode tp}
{$define AUDIT}
