namespace PascalMinus.Cli.Dumps;

/// <summary>What stands above the analyzer's steps.</summary>
internal static class CallsLegend
{
    public const string Text = """
        # Each line is one step of the analyzer, a pushdown machine that reads the nodes which "pmc dump syntax" lists.
        #
        #   n12         the step's place in the flowchart, which "pmc analyzer show" prints
        #   STACK       pushes the next node of the syntax tape
        #   TOP         branches on the top of the stack
        #   WRITE c     marks the top of the stack with c, to steer a later branch
        #   RED n P R   reduces by a rule: the routine P makes one value of the top n, and then R has the rule's effect
        #   LOOK        branches on a node that is still to come, and AHEAD moves on to the one after it
        #   ACCEPT      ends the run
        #   NH, LH      how many nodes have been pushed, and how far the look-ahead has come
        #   [c|v]       a cell of the stack before the step, with its mark and its value; the top is on the right

        """;
}
