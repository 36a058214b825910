package main

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/textfile"
	"github.com/holdfast-audit/holdfast/internal/units"
	"github.com/holdfast-audit/holdfast/provider"
)

// readTenants gives every owner's quota, and the gas budgets of those who have their own.
func readTenants(path string) (quotas, budgets map[common.Address]int64, err error) {
	lines, err := textfile.ReadLines(path)
	if err != nil {
		return nil, nil, fault.Usagef("read the tenants: %w", err)
	}
	if quotas, err = parseTenants(lines); err == nil {
		budgets, err = parseGasBudgets(lines)
	}
	if err != nil {
		return nil, nil, fault.Usagef("%s, %w", path, err)
	}
	return quotas, budgets, nil
}

// tenantLine is a line of the tenants file, cut into its columns.
type tenantLine struct {
	owner, quota, gas string
	hasGas            bool
}

// gasColumn needs its name, since a quota may hold a space, and 1,5G must not pass for two columns.
var gasColumn = regexp.MustCompile(`(?i)\bgas(?:[-_ ]budget)?(?:\s*:)?`)

func splitTenant(text string) (line tenantLine) {
	isSeparator := func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(",;=", r) }
	tidy := func(column string) string {
		return strings.Join(strings.Fields(strings.TrimFunc(column, isSeparator)), " ")
	}
	text, _, _ = strings.Cut(text, "#")
	end := strings.IndexFunc(text+" ", isSeparator)
	columns := gasColumn.Split(text[end:], 2)
	line = tenantLine{owner: text[:end], quota: tidy(columns[0]), hasGas: len(columns) == 2}
	if line.hasGas {
		line.gas = tidy(columns[1])
	}
	return line
}

func parseTenants(lines []textfile.Line) (map[common.Address]int64, error) {
	tenants := make(map[common.Address]int64, len(lines))
	for _, line := range lines {
		owner, quota, err := splitTenant(line.Text).parseQuota()
		if _, listed := tenants[owner]; err == nil && listed {
			err = fmt.Errorf("%s is listed twice", owner)
		}
		if err != nil {
			return nil, fmt.Errorf("line %d: %w", line.Number, err)
		}
		tenants[owner] = quota
	}
	return tenants, nil
}

func (l tenantLine) parseQuota() (owner common.Address, quota int64, err error) {
	if owner, err = anchor.ParseAddress(l.owner); err != nil {
		return owner, 0, err
	}
	if strings.EqualFold(l.quota, "unlimited") {
		return owner, provider.Unlimited, nil
	}
	if quota, err = units.ParseSize(l.quota); err != nil {
		return owner, 0, fmt.Errorf("the quota after the address is %q: %w, or unlimited; a gas budget follows it as gas=50M", l.quota, err)
	}
	return owner, quota, nil
}

func parseGasBudgets(lines []textfile.Line) (map[common.Address]int64, error) {
	budgets := map[common.Address]int64{}
	for _, line := range lines {
		columns := splitTenant(line.Text)
		if !columns.hasGas {
			continue
		}
		owner, err := anchor.ParseAddress(columns.owner)
		if err == nil {
			budgets[owner], err = parseGas(columns.gas)
		}
		if err != nil {
			return nil, fmt.Errorf("line %d: the gas budget is %q: %w", line.Number, columns.gas, err)
		}
	}
	return budgets, nil
}

var (
	gasPattern = regexp.MustCompile(`^(?:(\d+)|(\d+(?:\.\d+)?) ?([kmg]))(?: ?(?:/ ?d|/ ?day|a day|per day))?$`)
	gasUnits   = map[string]int64{"": 1, "k": 1e3, "m": 1e6, "g": 1e9}
	errGas     = errors.New("expected the gas for a day, such as 500000, 50M, 1.5G or unlimited")
)

// parseGas reads an amount of gas, whose k, M and G are powers of 1000.
func parseGas(text string) (int64, error) {
	text = strings.ToLower(strings.TrimSpace(text))
	if text == "unlimited" {
		return provider.Unlimited, nil
	}
	match := gasPattern.FindStringSubmatch(strings.ReplaceAll(text, "_", ""))
	if match == nil {
		return 0, errGas
	}
	gas := units.Scale(match[1]+match[2], gasUnits[match[3]])
	if !gas.IsInt64() {
		return 0, errGas
	}
	return gas.Int64(), nil
}

// gasValue is a flag that parseGas reads.
type gasValue int64

func (*gasValue) Type() string { return "gas" }

func (g *gasValue) Set(text string) error {
	value, err := parseGas(text)
	*g = gasValue(value)
	return err
}

func (g *gasValue) String() string {
	if int64(*g) == provider.Unlimited {
		return "unlimited"
	}
	return strconv.FormatInt(int64(*g), 10)
}
