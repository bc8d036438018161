using FsiFramework.Host.Commands;

namespace FsiFramework.Host.Tests;

public sealed class HeapPagesTests
{
    private const long Inside = 0x7f0000000100;
    private const string Program = "55d000000000-55d000010000 r-xp 00000000 fe:00 1234                       /opt/fsi";
    private const string Used = "7f0000000000-7f0000100000 rw-p 00000000 00:00 0 ";

    [Theory]
    [InlineData(true, "7f0000100000-7f4000000000 ---p 00000000 00:00 0 ")]
    [InlineData(true, "7f0000100000-7f0000400000 ---p 00000000 00:00 0 ", "7f0000400000-7f4000000000 ---p 00000000 00:00 0 ")]
    [InlineData(false)]
    [InlineData(false, "7f0000100000-7f4000000000 rw-p 00000000 00:00 0 ")]
    [InlineData(false, "7f0000100000-7f0060000000 ---p 00000000 00:00 0 ")]
    [InlineData(false, "7f0000100000-7f0020000000 rw-p 00000000 00:00 0 ", "7f0020000000-7f4000000000 ---p 00000000 00:00 0 ")]
    [InlineData(false, "7f0000100000-7f0000400000 rwxp 00000000 00:00 0 ", "7f0000400000-7f4000000000 ---p 00000000 00:00 0 ")]
    [InlineData(false, "7f0000100000-7f0000400000 r--p 00000000 fe:00 10     /a.so", "7f0000400000-7f4000000000 ---p 00000000 00:00 0 ")]
    public void OnlyTheReservationOfAYoungHeapIsOpened(bool expected, params string[] following) =>
        Assert.Equal(expected, HeapPages.IsReserved(Inside, [Program, Used, .. following]));
}
