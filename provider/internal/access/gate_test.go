package access

import (
	"fmt"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"golang.org/x/time/rate"

	"github.com/holdfast-audit/holdfast/internal/lru"
)

func TestEachHostHasItsOwnRateWithinTheAccounts(t *testing.T) {
	g, account := &Gate{perSecond: 1, limiters: lru.New[string, *rate.Limiter](maxLimiters)}, common.Address{1}
	g.Limiter(account.Hex(), 0, accountHosts) // At a rate of 0 no token comes back.
	for i := range accountHosts + 1 {
		first, neighbour := hostOf(fmt.Sprintf("[2001:db8:%d::1]:1", i)), hostOf(fmt.Sprintf("[2001:db8:%d::2]:2", i))
		g.Limiter(account.Hex()+" "+first, 0, 1)
		if err := g.limitRate(account, first); (err == nil) != (i < accountHosts) {
			t.Errorf("host %d got %v", i, err)
		}
		if g.limitRate(account, neighbour) == nil {
			t.Errorf("host %d got more from another of its addresses", i)
		}
	}
}
