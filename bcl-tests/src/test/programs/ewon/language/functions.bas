FUNCTION power($base, $n%)
  IF $n%=0 THEN $power = 1 : RETURN
  $half = @power($base, $n%/2)
  $power = $half*$half
  IF $n% MOD 2 = 1 THEN $power = $power*$base
ENDFN
FUNCTION grow(@$real, @$whole, @$text$, $copy$)
  $real = $real*1.5 : $whole = $whole*1.5 : $text$ = $text$+"!" : $copy$ = "changed"
ENDFN
FUNCTION firstOver%($limit%)
  FOR $i%=1 TO 100
    $firstOver% = $i%
    IF $i%*$i% > $limit% THEN RETURN
  NEXT $i%
ENDFN
FUNCTION skip$():
  $skip$ = "kept"
  GOTO $done
  $skip$ = "lost"
$done:
ENDFN
FUNCTION meddle$
  log$ = "meddled"
  $meddle$ = "+"
ENDFN
FUNCTION fill%
$more:
  $s$ = $s$ + "x"
  IF LEN $s$ < 300000 THEN GOTO $more
  $fill% = LEN $s$
ENDFN
PRINT @power(2,10.9) // out: 1024.00
r=3 : w%=3 : t$="hi" : c$="same"
@grow(r,w%,t$,c$)
PRINT r;" ";w%;" ";t$;" ";c$ // out: 4.50 4 hi! same
PRINT @firstOver%(50);" ";@skip$ // out: 8 kept
log$ = "a" : log$ = log$ + "b"
log$ = log$ + @meddle$
PRINT log$ // out: ab+
$outside = 2
PRINT $outside;" ";@fill% // out: 2.00 300000
