// The target's density or masses over the result's.
"use strict";
{
  const section = d3.select("#density");
  const series = (values) => d3.zip(data.times ?? [], values ?? []).filter(([, value]) => value !== null);
  const [target, result] = [series(data.target), series(data.result)];
  const quantity = data.discrete ? "mass" : "density";
  const [least, most] = d3.extent([...target, ...result], ([, value]) => value);
  // A negative value within the rounding of the plot is no evidence.
  const negative = data.found ? [] : target.filter(([, value]) => value < -1e-9 * most);

  function axes() {
    const span = d3.extent(data.times);
    const x = data.stiff
      ? { scale: d3.scaleLog().domain(span), ticks: decades(...span) }
      : { scale: d3.scaleLinear().domain(span) };
    if (data.discrete && !data.stiff) x.ticks = x.scale.ticks(8).filter(Number.isInteger);
    const y = data.stiff && least > 0 && most > 1e4 * least
      ? { scale: d3.scaleLog().domain([least, 2 * most]), ticks: decades(least, 2 * most) }
      : { scale: d3.scaleLinear().domain([negative.length ? least : 0, most > 0 ? most : 1]).nice() };
    return [{ ...x, title: data.discrete ? "k" : "t" }, { ...y, title: quantity }];
  }

  function draw() {
    const name = data.found ? "result" : "closest attempt";
    legend(section, [[ORANGE, "target", target], [PALE, name, result], [RED, "negative", negative]]
      .filter(([, , points]) => points.length));
    const [xAxis, yAxis] = axes();
    const plot = frame(section, xAxis, yAxis);
    const [x, y] = [([t]) => xAxis.scale(t), ([, value]) => yAxis.scale(value)];
    const base = yAxis.scale.base ? BOX.bottom : yAxis.scale(0);
    const tip = (point) => `${quantity} ${brief(point[1], 6)} at ${brief(point[0], 6)}`;
    stroke(plot, `M${BOX.left},${base}H${BOX.right}`, GREY, 1);
    if (data.discrete) {
      const stems = (points) => points.map((point) => `M${x(point)},${base}V${y(point)}`).join("");
      stroke(plot, stems(result), PALE, Math.min(12, Math.max(1.5, 340 / data.times.length)));
      stroke(plot, stems(target), ORANGE, data.times.length > 60 ? 0 : 1);
      dots(plot, target, x, y, data.times.length > 60 ? 1.5 : 3.5, ORANGE).append("title").text(tip);
    } else {
      plot.append("path").attr("d", d3.area(x, base, y)(result)).attr("fill", PALE).attr("fill-opacity", 0.45);
      stroke(plot, d3.line(x, y)(result), PALE, 6);
      stroke(plot, d3.line(x, y)(target), ORANGE, 1.6);
    }
    dots(plot, negative, x, y, data.discrete ? 4.5 : 2, RED).append("title").text(tip);
  }

  if (target.length || result.length) draw();
  if (negative.length) {
    const [t, value] = d3.least(negative, ([, each]) => each);
    note(section, `Of the points drawn, the lowest is ${brief(value)}, at ${brief(t)}. No distribution has a negative ${quantity}.`);
  } else if (data.moments) {
    note(section, "The input gives only moments, so there is no target to draw.");
  } else if (!target.length) {
    note(section, `The ${quantity} of the input is not available.`);
  } else if (result.length) {
    const gap = d3.max(data.target, (value, i) => Math.abs(value - data.result[i]));
    note(section, `At the points drawn, the two differ by at most ${brief(gap, 2)}.`);
  }
}
