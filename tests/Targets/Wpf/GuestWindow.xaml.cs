using System.Windows;
using Observant;

namespace Wpf;

public partial class GuestWindow : Window
{
    [Notify] private bool _isBusy;

    public GuestWindow() => InitializeComponent();
}
