// SYNTAX TEST "source.pascal"
  Program Sample; {$mode objfpc}
//^^^^^^^ storage.type.pascal
//        ^^^^^^ entity.name.namespace.pascal
//                ^^^^^^^^^^^^^^ meta.preprocessor.pascal
  var beginner: array [1..10] of Integer; { it's begin }
//    ^^^^^^^^ - keyword.control.pascal
//                     ^ constant.numeric.pascal
//                      ^^ keyword.operator.pascal
//                        ^^ constant.numeric.pascal
//                               ^^^^^^^ support.type.pascal
//                                        ^^^^^^^^^^^^^^ comment.block.pascal
  function Größe(x1: real): real; forward;
//         ^^^^^ entity.name.function.pascal
//               ^^ - constant.numeric.pascal
//                                ^^^^^^^ keyword.other.pascal
  (* a comment
     of two lines *) BEGIN
//   ^^^^^^^^^^^^^^^ comment.block.pascal
//                   ^^^^^ keyword.control.pascal
  writeln('it''s { no comment', #10, $FF div 1.5e-3); // end
//^^^^^^^ entity.name.function.pascal
//        ^^^^^^^^^^^^^^^^^^^^ string.quoted.single.pascal
//           ^^ constant.character.escape.pascal
//                              ^^^ constant.character.pascal
//                                   ^^^ constant.numeric.pascal
//                                       ^^^ keyword.operator.wordlike.pascal
//                                           ^^^^^^ constant.numeric.pascal
//                                                    ^^^^^^ comment.line.double-slash.pascal
  s := 'a string ends with its line
  end.
//^^^ keyword.control.pascal - string.quoted.single.pascal
