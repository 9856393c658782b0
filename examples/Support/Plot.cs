using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace FourierRec.Examples;

/// <summary>A line chart, saved as SVG.</summary>
internal sealed class Plot
{
    // Okabe and Ito's colours, which stay distinct for colour-blind readers.
    private static readonly string[] Colours = ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9"];

    private readonly PlotModel model;

    public Plot(string title, Axis x, Axis y, LegendPosition legend = LegendPosition.TopRight)
    {
        x.Position = AxisPosition.Bottom;
        y.AxisTitleDistance = 14;
        y.MajorGridlineStyle = LineStyle.Solid;
        y.MajorGridlineColor = OxyColor.FromRgb(230, 230, 230);
        model = new PlotModel
        {
            Title = title,
            TitleFontSize = 15,
            DefaultFont = "Helvetica",
            DefaultFontSize = 13,
            DefaultColors = [.. Colours.Select(OxyColor.Parse)],
            Background = OxyColors.White,
            Padding = new OxyThickness(12, 12, 24, 12),
            Axes = { x, y },
            Legends =
            {
                new WideLegend { LegendPosition = legend, LegendLineSpacing = 4 },
            },
        };
    }

    public static Axis Linear(string title) => new LinearAxis { Title = title };

    /// <summary>An axis for values that are given as their logarithms to base 10.</summary>
    public static Axis Decades(string title) =>
        new LinearAxis
        {
            Title = title,
            MinimumMajorStep = 1,
            LabelFormatter = power => $"1e{power:0}",
        };

    public Plot Curve(string name, IEnumerable<double> x, Func<double, double> y) => Add(name, x.Select(at => new DataPoint(at, y(at))));

    /// <summary>The sizes of the nonzero coefficients, for an axis of <see cref="Decades"/>.</summary>
    public Plot Decay(string name, IEnumerable<double> coefficients) =>
        Add(name, coefficients.Select((c, n) => new DataPoint(n, Math.Log10(Math.Abs(c)))).Where(point => double.IsFinite(point.Y)));

    public Plot Points(string name, IEnumerable<(double X, double Y)> points)
    {
        var series = new ScatterSeries
        {
            Title = name,
            MarkerType = MarkerType.Circle,
            MarkerSize = 3.5,
        };
        series.Points.AddRange(points.Select(point => new ScatterPoint(point.X, point.Y)));
        model.Series.Add(series);
        return this;
    }

    public void Save(string name)
    {
        string path = Path.Combine(Directory.CreateDirectory(Path.Combine("artifacts", "plots")).FullName, name + ".svg");
        using FileStream file = File.Create(path);
        new SvgExporter
        {
            Width = 720,
            Height = 400,
            UseVerticalTextAlignmentWorkaround = true,
        }.Export(model, file);
        Console.WriteLine($"wrote  {Path.GetRelativePath(".", path)}");
    }

    private Plot Add(string name, IEnumerable<DataPoint> points)
    {
        var series = new LineSeries { Title = name };
        series.Points.AddRange(points);
        model.Series.Add(series);
        return this;
    }

    /// <summary>A legend clips its text, and a viewer's font may be wider than the one that it was measured in.</summary>
    private sealed class WideLegend : Legend
    {
        public override OxySize GetLegendSize(IRenderContext rc, OxySize availableLegendArea)
        {
            OxySize size = base.GetLegendSize(rc, availableLegendArea);
            return new OxySize(1.5 * size.Width, size.Height);
        }
    }
}
