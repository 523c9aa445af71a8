% The paper's model as it is printed. The numbers in the comments are its equations.
include "at_most.mzn";
include "value_precede_chain.mzn";

int: K;  % orders
int: M;  % articles
int: N;  % outputs
int: surplus;
set of int: Orders = 1..K;
set of int: Articles = 1..M;

% Orders come sorted by income, the highest first.
array[Orders] of int: quantity;
array[Orders] of int: income;
array[Orders] of int: lateness;
array[Articles] of int: mass;
array[Articles] of int: storage;
array[Articles] of int: sorting;
array[Articles] of set of Orders: compatible;
array[int] of set of Articles: boxes;
% The articles, those that suit the best-paid order first.
array[Articles] of Articles: by_income;

array[Orders] of var 0..N: o;     % its output, or 0
array[Articles] of var -1..K: a;  % its order, 0 to stay, or -1 to go back

constraint forall(j in Articles)(a[j] in compatible[j] union {-1, 0});                     % 1
constraint forall(box in boxes, j, k in box where j != k)(a[j] > 0 -> a[k] != 0);          % 2
constraint forall(j in Articles, i in compatible[j])(a[j] = i -> o[i] > 0);                % 3
constraint forall(n in 1..N)(at_most(1, o, n));                                            % 4
constraint forall(i in Orders)(
    let {
        set of int: stock = {j | j in Articles where i in compatible[j]};
        var int: delivered = sum(j in stock)(mass[j] * (a[j] = i));
    } in (o[i] > 0 -> delivered >= quantity[i])                                            % 5
      /\ (sum(j in stock)(mass[j]) < quantity[i] -> o[i] = 0)                              % 6
      /\ (o[i] > 0 -> delivered <= quantity[i] + surplus)                                  % 7
);
constraint sum(i in Orders)(o[i] > 0) = max(o);                                            % 8
constraint value_precede_chain([n | n in 1..N], o);                                        % 9

var int: profit = sum(i in Orders)(income[i] * (o[i] > 0))                                 % 10
    - sum(j in Articles)(storage[j] * (a[j] <= 0))                                         % 11
    - sum(i in Orders)(lateness[i] * (o[i] = 0))                                           % 12
    - sum(j in Articles)(sorting[j] * (a[j] = -1));                                        % 13

% Income first: serve the best-paid order, and give each article to the best order that it suits.
solve :: seq_search([
    bool_search([o[i] > 0 | i in Orders], input_order, indomain_max),
    int_search(o, input_order, indomain_min),
    bool_search([a[j] = i | j in by_income, i in compatible[j]], input_order, indomain_max),
    int_search(a, input_order, indomain_max)
]) maximize profit;

output ["profit \(profit)\n"];
