package units

import (
	"math/big"
	"strings"
	"testing"
)

func TestAmountsAsPeopleTypeThem(t *testing.T) {
	usd := func(text string) (*big.Int, error) { return ParseTokens(text, "USDC", 6) }
	for _, c := range []struct {
		parse      func(string) (*big.Int, error)
		text, want string // a want that is no number is part of the error
	}{
		{ParseEther, "0.01ether", "10000000000000000"}, {ParseEther, " 0.5 Ether\r\n", "500000000000000000"},
		{ParseEther, ".5\u00a0ETH", "500000000000000000"}, {ParseEther, "5gwei", "5000000000"}, {ParseEther, "+007wei", "7"},
		{ParseEther, "1.000wei", "1"}, {ParseEther, "2.ether", "2000000000000000000"}, {ParseEther, "0", "0"}, {ParseEther, "0.0", "0"},
		{ParseEther, "1", "needs a unit"}, {ParseEther, "0.5", "needs a unit"}, {ParseEther, "10", "needs a unit"},
		{ParseEther, "1,5", "comma"}, {ParseEther, "1,000ether", "comma"}, {ParseEther, "-1ether", "negative"},
		{ParseEther, "1.5wei", "at most 0 decimals"}, {ParseEther, "0.0000000000000000001ether", "at most 18 decimals"},
		{ParseEther, "1e18", "expected an amount"}, {ParseEther, "1e3wei", "expected an amount"}, {ParseEther, "1 000ether", "expected an amount"},
		{ParseEther, "1.000.000wei", "expected an amount"}, {ParseEther, "ether", "expected an amount"}, {ParseEther, "", "expected an amount"},
		{ParseEther, "0x10", "not \"x10\""}, {ParseEther, "5USDC", "currency is ether"}, {ParseEther, strings.Repeat("9", 200) + "wei", "too long"},
		{usd, "12.5", "12500000"}, {usd, "12.5 usdc", "12500000"}, {usd, "0.000001USDC", "1"},
		{usd, "0.0000001", "at most 6 decimals"}, {usd, "1ether", "is a token"}, {usd, "1,5", "comma"}, {usd, "$5", "expected an amount"},
	} {
		got, err := c.parse(c.text)
		if _, isNumber := new(big.Int).SetString(c.want, 10); isNumber && (err != nil || got.String() != c.want) || !isNumber && (err == nil || !strings.Contains(err.Error(), c.want)) {
			t.Errorf("%q gave %v, %v; want %s", c.text, got, err, c.want)
		}
	}
}

func TestEtherIsWrittenInAUnitThatFits(t *testing.T) {
	for wei, want := range map[int64]string{0: "0 ether", 999: "999 wei", 1_500_000: "0.0015 gwei", 5e9: "5 gwei", 2e14: "0.0002 ether", 1e18 + 1: "1.000000000000000001 ether"} {
		if got := FormatEther(big.NewInt(wei)); got != want {
			t.Errorf("%d wei read %q, want %q", wei, got, want)
		}
	}
}

func FuzzAmount(f *testing.F) {
	for _, seed := range []string{"0.01ether", "5 gwei", "1,5", "1e18", ".5", "100.", "12.5T"} {
		f.Add(seed, uint8(6))
	}
	f.Fuzz(func(t *testing.T, text string, places uint8) {
		if wei, err := ParseEther(text); err == nil && wei.BitLen() < 256 {
			if again, err := ParseEther(FormatEther(wei)); err != nil || again.Cmp(wei) != 0 {
				t.Errorf("%q is %s wei, and came back as %v (%v)", text, wei, again, err)
			}
		}
		decimals := int(places % 37)
		if amount, err := ParseTokens(text, "T", decimals); err == nil && amount.BitLen() < 256 {
			if again, err := ParseTokens(Decimal(amount, decimals)+" T", "T", decimals); err != nil || again.Cmp(amount) != 0 {
				t.Errorf("%q is %s, and came back as %v (%v)", text, amount, again, err)
			}
		}
	})
}
