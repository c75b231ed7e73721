<?php
// Cleans standard input as Moodle cleans a forum post. Needs HTMLPurifier on PHP's include path.
error_reporting(E_ALL & ~E_DEPRECATED);
require 'HTMLPurifier.auto.php';

// Debian 12 ships HTMLPurifier 4.11, which writes `$text{0}` where PHP 8 needs `$text[0]`.
spl_autoload_register(function ($class) {
    $path = HTMLPurifier_Bootstrap::getPath($class);
    if (!$path) return;
    $source = file_get_contents(HTMLPURIFIER_PREFIX . "/$path");
    eval('?>' . preg_replace('/(\$\w+|\]){(\$\w+|\d+)}/', '$1[$2]', $source));
}, prepend: true);

$config = HTMLPurifier_Config::createDefault();
$config->set('HTML.Doctype', 'XHTML 1.0 Transitional');
$config->set('Cache.DefinitionImpl', null);
echo (new HTMLPurifier($config))->purify(stream_get_contents(STDIN));
