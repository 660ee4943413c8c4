using System.Collections.Generic;
using System.Collections.ObjectModel;

namespace PortableLibrary
{
    /// <summary>A class that knows nothing of binding. An application can derive a bindable twin from it.</summary>
    public class Equalizer
    {
        private readonly Collection<int> _bands = new Collection<int>();

        /// <summary>The overall gain, in decibels.</summary>
        public virtual int Gain { get; set; }

        /// <summary>The centre of each band, in hertz.</summary>
        public ReadOnlyCollection<int> Bands => new ReadOnlyCollection<int>(_bands);

        /// <summary>The list behind <see cref="Bands"/>.</summary>
        protected virtual ICollection<int> BandsCollection => _bands;

        /// <summary>Adds a band, and lowers the gain to make room for it.</summary>
        public void AddBand(int hertz)
        {
            BandsCollection.Add(hertz);
            Gain--;
        }
    }
}
