namespace FourierRec.Generator.Algebra;

/// <summary>The products of a divisor's trailing terms with a growing quotient, in decreasing order of their monomials.</summary>
internal sealed class ProductHeap
{
    private readonly Term[] divisor;

    // For each term of the divisor: how many terms of the quotient it has passed, and its product with the next.
    private readonly int[] passed;
    private readonly Monomial[] products;

    // Terms of the divisor: a heap, followed by those that wait for the quotient to grow.
    private readonly int[] order;
    private int size;

    public ProductHeap(Term[] divisor)
    {
        this.divisor = divisor;
        passed = new int[divisor.Length];
        products = new Monomial[divisor.Length];
        order = new int[divisor.Length - 1];
        for (int i = 0; i < order.Length; i++)
        {
            order[i] = i + 1;
        }
    }

    public bool IsEmpty => size == 0;

    public ref readonly Monomial Largest => ref products[order[0]];

    /// <summary>Removes the products with this monomial, and returns the sum of their coefficients.</summary>
    public Integer Take(in Monomial monomial, Term[] quotient, int count)
    {
        Integer sum = 0;
        while (size > 0 && Monomial.Compare(Largest, monomial) == 0)
        {
            int j = order[0];
            sum += divisor[j].Value * quotient[passed[j]++].Value;
            if (passed[j] < count)
            {
                products[j] = divisor[j].Monomial * quotient[passed[j]].Monomial;
            }
            else
            {
                Swap(0, --size);
            }

            SiftDown();
        }

        return sum;
    }

    /// <summary>Gives the waiting terms the quotient's new term.</summary>
    public void Resume(in Term term)
    {
        for (; size < order.Length; size++)
        {
            products[order[size]] = divisor[order[size]].Monomial * term.Monomial;
            for (int child = size; child > 0 && Exceeds(child, (child - 1) / 2); child = (child - 1) / 2)
            {
                Swap(child, (child - 1) / 2);
            }
        }
    }

    private void SiftDown()
    {
        for (int parent = 0, child = 1; child < size; parent = child, child = (2 * child) + 1)
        {
            child += child + 1 < size && Exceeds(child + 1, child) ? 1 : 0;
            if (!Exceeds(child, parent))
            {
                return;
            }

            Swap(child, parent);
        }
    }

    private bool Exceeds(int i, int j) => Monomial.Compare(products[order[i]], products[order[j]]) > 0;

    private void Swap(int i, int j) => (order[i], order[j]) = (order[j], order[i]);
}
