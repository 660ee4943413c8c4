namespace Observant.Tests.Tracking;

/// <summary>Has more properties than one word has bits.</summary>
[TrackChanges]
public partial class Wide : Guest
{
    [Notify] private int _p0, _p1, _p2, _p3, _p4, _p5, _p6, _p7, _p8, _p9;
    [Notify] private int _p10, _p11, _p12, _p13, _p14, _p15, _p16, _p17, _p18, _p19;
    [Notify] private int _p20, _p21, _p22, _p23, _p24, _p25, _p26, _p27, _p28, _p29;
    [Notify] private int _p30, _p31, _p32, _p33, _p34, _p35, _p36, _p37, _p38, _p39;
    [Notify] private int _p40, _p41, _p42, _p43, _p44, _p45, _p46, _p47, _p48, _p49;
    [Notify] private int _p50, _p51, _p52, _p53, _p54, _p55, _p56, _p57, _p58, _p59;
    [Notify] private int _p60, _p61, _p62, _p63, _p64, _p65, _p66, _p67, _p68, _p69;
}
