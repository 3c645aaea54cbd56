using Microsoft.Extensions.DependencyInjection;
using PascalMinus;
using PascalMinus.Host;
using static System.FormattableString;

using ServiceProvider services = new ServiceCollection()
    .AddScoped<Warehouse>()
    .AddPascalMinus(options => options
        .AddConstant("bulk", 10)
        .AddServiceRoutine<Warehouse>("InStock", nameof(Warehouse.InStock))
        .AddServiceRoutine<Warehouse>("Restock", nameof(Warehouse.Restock)))
    .BuildServiceProvider();
PascalEngine engine = services.GetRequiredService<PascalEngine>();

// Pricing rules, as a shopkeeper might type them into a form. The last has a slip.
string[] rules =
[
    "order.price * order.quantity",
    "order.price * order.quantity * ifthen(order.quantity >= bulk, 0.9, 1)",
    "order.price * (order.quantity - ord(order.tier = gold))",
    "order.prize * 2",
];
var order = new Order("tea", 2.50m, 12, Tier.Gold);
foreach (string rule in rules)
{
    ExpressionCheck check = engine.CheckExpression<Func<Order, decimal>>(rule, "order");
    Console.WriteLine(check.IsValid
        ? Invariant($"{engine.CompileExpression<Func<Order, decimal>>(rule, "order")(order),6:F2} = {rule}")
        : check.Diagnostics[0]);
}

// A script that calls a service.
engine.Compile("""
    const products: array [1..2] of string = ('tea', 'mug');
    var i: integer;
    begin
      for i := 1 to 2 do
      begin
        if InStock(products[i]) < bulk then Restock(products[i], bulk);
        writeln(products[i], ': ', InStock(products[i]), ' in stock')
      end
    end.
    """).Run(new RunOptions { Output = Console.Out });

// A script that never ends.
try
{
    engine.Compile("begin while true do end.").Run(new RunOptions { Timeout = TimeSpan.FromMilliseconds(200) });
}
catch (PascalRuntimeException fault)
{
    Console.WriteLine($"stopped: {fault.Reason}");
}
