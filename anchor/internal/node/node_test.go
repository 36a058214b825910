package node

import (
	"math/big"
	"testing"
)

func TestAURLWithoutASchemeIsPlainOnlyOnLoopback(t *testing.T) {
	for text, want := range map[string]string{
		"localhost:8545": "http://localhost:8545", "[::1]:8545": "http://[::1]:8545",
		"node.example/key": "https://node.example/key", "WS://node.example": "ws://node.example",
	} {
		if u, err := parseRPC(text); err != nil || u.String() != want {
			t.Errorf("%q gave %v, %v", text, u, err)
		}
	}
}

func TestAReplacementOutbidsByATenthWithinTheCap(t *testing.T) {
	old, quiet := fees{big.NewInt(0), big.NewInt(100)}, market{baseFee: big.NewInt(1), tip: big.NewInt(0)}
	if next, ok := old.outbid(quiet, big.NewInt(120)); !ok || next.tip.Sign() == 0 || next.limit.Int64() < 110 {
		t.Errorf("got %v, %v", next, ok)
	}
	if next, ok := old.outbid(quiet, big.NewInt(109)); ok {
		t.Errorf("got %v over the cap", next)
	}
}

func FuzzURL(f *testing.F) {
	for _, seed := range []string{"put", "200", "ws://[::1]:1", "\x08\xc3\x79\xa0"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if u, err := parseRPC(text); err == nil && u.Host == "" {
			t.Errorf("%q has no host", text)
		}
	})
}
